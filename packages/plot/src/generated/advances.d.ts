/** The width of each character from code 0 on, in hundredths of an em, with commas between. */
export const advances: string;
