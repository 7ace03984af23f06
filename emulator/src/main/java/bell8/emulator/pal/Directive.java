package bell8.emulator.pal;

/** The pseudo-operations. As with any symbol, only the first six letters count. */
enum Directive {
  ASCII,
  BINPUNCH,
  DECIMAL,
  DEVICE,
  DUBL,
  EJECT,
  ENPUNCH,
  EXPUNGE,
  FIELD,
  FILENAME,
  FIXMRI,
  FIXTAB,
  FLTG,
  IFDEF,
  IFNDEF,
  IFNZERO,
  IFNZRO,
  IFZERO,
  NOPUNCH,
  OCTAL,
  PAGE,
  PAUSE,
  RELOC,
  RIMPUNCH,
  SEGMNT,
  TEXT,
  XLIST,
  ZBLOCK
}
