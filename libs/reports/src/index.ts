export { buildReport, requirePassed } from './build';
export { formsFor } from './catalogue';
export * from './shapes';
export { traceCell } from './trace';
export { writeExposures } from './writing/exposures';
export { writeReport } from './writing/report';
