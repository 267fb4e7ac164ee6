package dev.poyraz.reading.table;

import dev.poyraz.reading.text.DecimalMark;
import dev.poyraz.reading.text.ReadingLog;
import dev.poyraz.reading.time.StampText;

/** What a cell looks like. */
enum CellKind {
    EMPTY,
    TEXT,
    NUMBER,
    CLOCK,
    TIME;

    static CellKind of(String cell) {
        if (DecimalMark.isNumber(cell)) {
            return NUMBER;
        }
        if (ReadingLog.meansNoValue(cell)) {
            return EMPTY;
        }
        return StampText.isClock(cell) ? CLOCK : StampText.parse(cell) != null ? TIME : TEXT;
    }

    boolean isValue() {
        return this != EMPTY && this != TEXT;
    }
}
