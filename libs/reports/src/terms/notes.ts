import { label } from '../draft';
import type { Label } from '../shapes';

export const OWN_LAYOUT: Label = label(
  "This is not the official layout, which Kapital does not hold. It gives the content that the cited articles require, under Kapital's own row and column codes.",
  'To ni uradni obrazec, saj ga Kapital nima. Vsebuje podatke, ki jih zahtevajo navedeni členi, z lastnimi oznakami vrstic in stolpcev.',
);

export const NO_INPUT: Label = label(
  'The form is empty: the book has no input for it, or no rule applies on this date. "kapital calc" says which.',
  'Obrazec je prazen: zanj ni vhodnih podatkov ali na ta dan ne velja nobeno pravilo. Razlog izpiše »kapital calc«.',
);

export const COREP_CODES: Label = label(
  'Row and column codes are those of Implementing Regulation (EU) 2021/451, whatever the date. Rows that Kapital cannot fill are left out. XBRL is not produced.',
  'Oznake vrstic in stolpcev so ne glede na datum iz Izvedbene uredbe (EU) 2021/451. Vrstice, ki jih Kapital ne more izpolniti, so izpuščene. XBRL se ne izdela.',
);

export const NO_2025_LAYOUTS: Label = label(
  'The figures follow CRR3. The layouts of 2025 and XBRL are not produced.',
  'Zneski so izračunani po CRR3. Predloge iz leta 2025 in XBRL se ne izdelajo.',
);
