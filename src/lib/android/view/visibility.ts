export const VISIBLE = 0;
export const INVISIBLE = 4;
export const GONE = 8;
