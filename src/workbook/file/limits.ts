/** Of a workbook's file, and of all its parts once they are unpacked. */
export const MOST_FILE_BYTES = 100e6;
export const MOST_UNPACKED_BYTES = 200e6;
