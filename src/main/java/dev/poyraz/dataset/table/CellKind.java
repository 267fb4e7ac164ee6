package dev.poyraz.dataset.table;

import dev.poyraz.dataset.read.DecimalMark;
import dev.poyraz.dataset.read.ReadingLog;
import dev.poyraz.dataset.time.StampText;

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
