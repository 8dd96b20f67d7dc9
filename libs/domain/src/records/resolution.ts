export const RESOLUTION_KINDS = {};
