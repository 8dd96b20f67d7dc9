import { defineKind, ID, type RecordOf } from './field';

export const CONSOLIDATION_SETTINGS = {
  consolidated: { type: 'boolean', doc: "This is a group's book: the credit records of its members flow into it." },
  consolidated_in: { type: 'text', doc: 'The ids of the groups that may consolidate this book, separated by commas.' },
} as const;

const member = defineKind({
  file: 'members',
  doc: 'An institution that a group consolidates in full. The parent is a member too.',
  fields: {
    id: { ...ID, doc: "The member's own institution id." },
    counterparty_id: { type: 'id', doc: "The id under which the other members' books know it; by default its own." },
    book: {
      type: 'text',
      doc: "Where the command line finds its book, from the group's folder; by default members/ID.",
    },
  },
});

const memberBook = defineKind({
  file: 'member_books',
  doc: "Written by Kapital into a group's book, to say that a member's records are in it.",
  fields: {
    id: { ...ID, doc: "The member's institution id." },
    reporting_date: { type: 'date', required: true, doc: "The date of the member's book." },
  },
});

export const CONSOLIDATION_KINDS = { member, member_book: memberBook };

export type GroupMember = RecordOf<typeof member.fields>;
