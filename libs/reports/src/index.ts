export { buildReport, requirePassed } from './build';
export { foldedFormName, formsFor } from './catalogue';
export * from './shapes';
export { traceCell } from './trace';
export { writeExposures } from './writing/exposures';
export { writeReport } from './writing/report';
