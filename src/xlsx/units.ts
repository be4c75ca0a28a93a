export const PIXELS_PER_POINT = 96 / 72;
export const EMU_PER_PIXEL = 9_525;
export const EMU_PER_POINT = EMU_PER_PIXEL * PIXELS_PER_POINT;
