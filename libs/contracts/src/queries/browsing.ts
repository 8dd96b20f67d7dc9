import type { ExposureDetail, GroupVerdict, Notice } from '@kapital/domain';
import { defineQuery, type AboutInstitution, type Page, type PageRequest } from './query';

type AboutOne = AboutInstitution & { readonly id: string };

export interface RankedGroup extends Pick<
  GroupVerdict,
  'id' | 'name' | 'gross' | 'net' | 'limit' | 'status' | 'gross_pct' | 'net_pct' | 'headroom' | 'excess'
> {
  readonly member_count: number;
}

/** Largest `gross` first. */
export const RANK_GROUPS = defineQuery<AboutInstitution & PageRequest, Page<RankedGroup>>('large-exposures', 'ranking');

export interface GroupMember {
  readonly id: string;
  readonly name: string | null;
  readonly type: string | null;
  /** Includes what it guarantees for other members, so the members can add up to more than the group. */
  readonly gross: string;
  readonly net: string;
}

/** The members of the group that `id` is in, largest `gross` first. */
export const GROUP_MEMBERS = defineQuery<AboutOne & PageRequest, Page<GroupMember>>('large-exposures', 'members');

export interface GroupLink {
  readonly id: string;
  readonly from_id: string;
  readonly from_name: string | null;
  readonly to_id: string;
  readonly to_name: string | null;
  readonly type: string;
  readonly rebutted: boolean;
  /** False where it is rebutted, or where the law lets one end, such as a state, join nothing. */
  readonly joins: boolean;
}

/** Every link that touches a member of the group that `id` is in. */
export const GROUP_LINKS = defineQuery<AboutOne & PageRequest, Page<GroupLink>>('credit-risk', 'links');

export interface ClassAndWeight {
  readonly class: string;
  readonly weight_pct: string;
}

interface Weighted {
  readonly exposure_value: string;
  readonly rwa: string;
}

export interface BorrowerEntry extends Weighted {
  /** An asset with no counterparty stands for itself. */
  readonly kind: 'counterparty' | 'exposure';
  readonly id: string;
  readonly name: string | null;
}

/** Largest exposure value first. */
export const LIST_BORROWERS = defineQuery<AboutInstitution & ClassAndWeight & PageRequest, Page<BorrowerEntry>>(
  'credit-risk',
  'borrowers',
);

export interface Borrower extends Weighted {
  readonly id: string;
  readonly name: string | null;
  readonly type: string | null;
  readonly country: string | null;
  readonly group_id: string;
  readonly weights: readonly (ClassAndWeight & Weighted)[];
  readonly notices: readonly Notice[];
}

export const BORROWER = defineQuery<AboutOne, Borrower>('credit-risk', 'borrower');

export interface ExposureEntry extends Omit<ExposureDetail, 'parts' | 'counterparty_id'> {
  /** An exposure's type or a holding's instrument. */
  readonly type: string | null;
  readonly maturity_date: string | null;
  readonly weights: readonly ClassAndWeight[];
}

/** Largest exposure value first. */
export const BORROWER_EXPOSURES = defineQuery<AboutOne & PageRequest, Page<ExposureEntry>>(
  'credit-risk',
  'borrower-exposures',
);

export const SEARCHED_KINDS = ['counterparty', 'exposure', 'holding'] as const;

export interface SearchRequest extends PageRequest {
  readonly q: string;
  readonly kind?: (typeof SEARCHED_KINDS)[number];
}

export interface SearchHit {
  readonly kind: (typeof SEARCHED_KINDS)[number];
  readonly id: string;
  readonly name: string | null;
  readonly type: string | null;
  readonly counterparty_id: string | null;
}

export const SEARCH_BOOK = defineQuery<AboutInstitution & SearchRequest, Page<SearchHit>>('credit-risk', 'search');

export const UPLOAD_FAULTS_MAX = 1000;

export interface UploadFault {
  readonly file: string;
  readonly sheet?: string;
  readonly row?: number;
  readonly column?: string;
  readonly cause: string;
}

/** What reading the files found. A refusal carries it too. */
export interface UploadFindings {
  readonly faults: readonly UploadFault[];
  /** Those listed and those past the end of the list. */
  readonly fault_count: number;
  /** Leaving out the bad rows leaves something to load. */
  readonly skippable: boolean;
  readonly notices: readonly Notice[];
}

export interface UploadReceipt extends UploadFindings {
  readonly accepted: number;
  readonly deleted: number;
  readonly revision: number;
}
