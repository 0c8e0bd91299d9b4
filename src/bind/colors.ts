/** The colour names that .NET knows, as it spells them: the web's, then the system's. */
const names = `
  Transparent AliceBlue AntiqueWhite Aqua Aquamarine Azure Beige Bisque Black BlanchedAlmond Blue BlueViolet Brown
  BurlyWood CadetBlue Chartreuse Chocolate Coral CornflowerBlue Cornsilk Crimson Cyan DarkBlue DarkCyan DarkGoldenrod
  DarkGray DarkGreen DarkKhaki DarkMagenta DarkOliveGreen DarkOrange DarkOrchid DarkRed DarkSalmon DarkSeaGreen
  DarkSlateBlue DarkSlateGray DarkTurquoise DarkViolet DeepPink DeepSkyBlue DimGray DodgerBlue Firebrick FloralWhite
  ForestGreen Fuchsia Gainsboro GhostWhite Gold Goldenrod Gray Green GreenYellow Honeydew HotPink IndianRed Indigo Ivory
  Khaki Lavender LavenderBlush LawnGreen LemonChiffon LightBlue LightCoral LightCyan LightGoldenrodYellow LightGreen
  LightGrey LightPink LightSalmon LightSeaGreen LightSkyBlue LightSlateGray LightSteelBlue LightYellow Lime LimeGreen
  Linen Magenta Maroon MediumAquamarine MediumBlue MediumOrchid MediumPurple MediumSeaGreen MediumSlateBlue
  MediumSpringGreen MediumTurquoise MediumVioletRed MidnightBlue MintCream MistyRose Moccasin NavajoWhite Navy OldLace
  Olive OliveDrab Orange OrangeRed Orchid PaleGoldenrod PaleGreen PaleTurquoise PaleVioletRed PapayaWhip PeachPuff Peru
  Pink Plum PowderBlue Purple Red RosyBrown RoyalBlue SaddleBrown Salmon SandyBrown SeaGreen SeaShell Sienna Silver
  SkyBlue SlateBlue SlateGray Snow SpringGreen SteelBlue Tan Teal Thistle Tomato Turquoise Violet Wheat White WhiteSmoke
  Yellow YellowGreen
  activeborder activecaption appworkspace background buttonface buttonhighlight buttonshadow buttontext captiontext
  graytext highlight highlighttext inactiveborder inactivecaption inactivecaptiontext infobackground infotext menu
  menutext scrollbar threeddarkshadow threedface threedhighlight threedlightshadow threedshadow window windowframe
  windowtext
`;

/** Names of .NET's own, with what it writes for them. */
const aliases = {
  lightgray: "LightGrey",
  control: "buttonface",
  controllight: "buttonface",
  controldark: "buttonshadow",
  controldarkdark: "threeddarkshadow",
  controllightlight: "buttonhighlight",
  controltext: "buttontext",
  activecaptiontext: "captiontext",
  desktop: "background",
  hottrack: "highlight",
  info: "infobackground",
};

export const colorNames: ReadonlyMap<string, string> = new Map([
  ...names
    .trim()
    .split(/\s+/)
    .map((name) => [name.toLowerCase(), name] as const),
  ...Object.entries(aliases),
]);
