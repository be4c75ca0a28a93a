/**
 * The fonts that come with Sashikomi, and where npm puts each. BIZ UD's Latin letters are of fixed
 * pitch, so proportional text takes Arimo and Tinos, which are as wide as Arial and Times.
 */
export const SHIPPED_FACES = {
  gothic: '@expo-google-fonts/biz-udgothic/400Regular/BIZUDGothic_400Regular.ttf',
  mincho: '@expo-google-fonts/biz-udmincho/400Regular/BIZUDMincho_400Regular.ttf',
  sans: '@expo-google-fonts/arimo/400Regular/Arimo_400Regular.ttf',
  'sans-bold': '@expo-google-fonts/arimo/700Bold/Arimo_700Bold.ttf',
  serif: '@expo-google-fonts/tinos/400Regular/Tinos_400Regular.ttf',
  'serif-bold': '@expo-google-fonts/tinos/700Bold/Tinos_700Bold.ttf',
  symbols: '@expo-google-fonts/noto-sans-symbols-2/400Regular/NotoSansSymbols2_400Regular.ttf',
} as const;

export type ShippedFace = keyof typeof SHIPPED_FACES;

/** Gives a face's file. It is asked only for the faces that text needs, and once for each. */
export type ShippedFonts = (face: ShippedFace) => Uint8Array;
