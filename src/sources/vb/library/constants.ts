import type { Catalogue } from './catalogue.js';

type Constants = Readonly<Record<string, number>>;

/** The names lack their `vb`, and the prefix that they share after it. */
function consecutive(first: number, names: string, prefix = ''): Constants {
  return Object.fromEntries(names.split(' ').map((name, index) => [`vb${prefix}${name}`, first + index]));
}

const CHARACTERS = {
  vbCr: '\r',
  vbLf: '\n',
  vbCrLf: '\r\n',
  vbNewLine: '\r\n',
  vbTab: '\t',
  vbBack: '\b',
  vbFormFeed: '\f',
  vbVerticalTab: '\v',
  vbNullChar: '\0',
  vbNullString: '',
};

const ENUMERATIONS: Readonly<Record<string, Constants>> = {
  VbCompareMethod: consecutive(-1, 'UseCompareOption BinaryCompare TextCompare DatabaseCompare'),
  VbStrConv: {
    vbUpperCase: 1,
    vbLowerCase: 2,
    vbProperCase: 3,
    vbWide: 4,
    vbNarrow: 8,
    vbKatakana: 16,
    vbHiragana: 32,
    vbUnicode: 64,
    vbFromUnicode: 128,
  },
  VbTriState: consecutive(-2, 'UseDefault True False'),
  VbDayOfWeek: consecutive(0, 'UseSystemDayOfWeek Sunday Monday Tuesday Wednesday Thursday Friday Saturday'),
  VbFirstWeekOfYear: consecutive(0, 'UseSystem FirstJan1 FirstFourDays FirstFullWeek'),
  VbDateTimeFormat: consecutive(0, 'GeneralDate LongDate ShortDate LongTime ShortTime'),
  VbCalendar: consecutive(0, 'CalGreg CalHijri'),
  VbCallType: { vbMethod: 1, vbGet: 2, vbLet: 4, vbSet: 8 },
  VbFileAttribute: {
    vbNormal: 0,
    vbReadOnly: 1,
    vbHidden: 2,
    vbSystem: 4,
    vbVolume: 8,
    vbDirectory: 16,
    vbArchive: 32,
    vbAlias: 64,
  },
  VbMsgBoxStyle: {
    ...consecutive(0, 'OKOnly OKCancel AbortRetryIgnore YesNoCancel YesNo RetryCancel'),
    vbCritical: 16,
    vbQuestion: 32,
    vbExclamation: 48,
    vbInformation: 64,
    vbDefaultButton1: 0,
    vbDefaultButton2: 256,
    vbDefaultButton3: 512,
    vbDefaultButton4: 768,
    vbApplicationModal: 0,
    vbSystemModal: 4096,
    vbMsgBoxHelpButton: 16384,
    vbMsgBoxSetForeground: 65536,
    vbMsgBoxRight: 524288,
    vbMsgBoxRtlReading: 1048576,
  },
  VbMsgBoxResult: consecutive(1, 'OK Cancel Abort Retry Ignore Yes No'),
  VbAppWinStyle: {
    ...consecutive(0, 'Hide NormalFocus MinimizedFocus MaximizedFocus NormalNoFocus'),
    vbMinimizedNoFocus: 6,
  },
  VbQueryClose: consecutive(0, 'FormControlMenu FormCode AppWindows AppTaskManager FormMDIForm'),
  FormShowConstants: consecutive(0, 'Modeless Modal'),
  ColorConstants: {
    vbBlack: 0x000000,
    vbRed: 0x0000ff,
    vbGreen: 0x00ff00,
    vbYellow: 0x00ffff,
    vbBlue: 0xff0000,
    vbMagenta: 0xff00ff,
    vbCyan: 0xffff00,
    vbWhite: 0xffffff,
  },
  CheckBoxConstants: consecutive(0, 'Unchecked Checked Grayed'),
  MouseButtonConstants: { vbLeftButton: 1, vbRightButton: 2, vbMiddleButton: 4 },
  ShiftConstants: { vbShiftMask: 1, vbCtrlMask: 2, vbAltMask: 4 },
  SystemColorConstants: {
    ...consecutive(
      -0x80000000,
      'ScrollBars Desktop ActiveTitleBar InactiveTitleBar MenuBar WindowBackground WindowFrame',
    ),
    ...consecutive(
      -0x80000000 + 7,
      'MenuText WindowText TitleBarText ActiveBorder InactiveBorder ApplicationWorkspace',
    ),
    ...consecutive(-0x80000000 + 13, 'Highlight HighlightText ButtonFace ButtonShadow GrayText ButtonText'),
    ...consecutive(-0x80000000 + 19, 'InactiveCaptionText 3DHighlight 3DDKShadow 3DLight InfoText InfoBackground'),
  },
  KeyCodeConstants: {
    ...consecutive(1, 'LButton RButton Cancel MButton', 'Key'),
    ...consecutive(8, 'Back Tab', 'Key'),
    ...consecutive(12, 'Clear Return', 'Key'),
    ...consecutive(16, 'Shift Control Menu Pause Capital', 'Key'),
    vbKeyEscape: 27,
    ...consecutive(32, 'Space PageUp PageDown End Home Left Up Right Down Select Print Execute Snapshot', 'Key'),
    ...consecutive(45, 'Insert Delete Help 0 1 2 3 4 5 6 7 8 9', 'Key'),
    ...consecutive(65, 'A B C D E F G H I J K L M N O P Q R S T U V W X Y Z', 'Key'),
    ...consecutive(96, '0 1 2 3 4 5 6 7 8 9', 'KeyNumpad'),
    ...consecutive(106, 'Multiply Add Separator Subtract Decimal Divide', 'Key'),
    ...consecutive(112, '1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16', 'KeyF'),
    ...consecutive(144, 'Numlock ScrollLock', 'Key'),
  },
};

export const CONSTANTS: Catalogue = {
  constants: {
    ...CHARACTERS,
    ...Object.fromEntries(Object.values(ENUMERATIONS).flatMap((each) => Object.entries(each))),
  },
  enumerations: Object.keys(ENUMERATIONS),
};
