package dev.poyraz.report;

import java.util.List;

/** A picture of plain shapes and words, which page and PDF both show as SVG. A {@link Sketch} makes one. */
public record Drawing(String title, int width, int height, List<Shape> shapes, List<Label> labels) {
    /** An SVG path; its tip shows when a pointer rests on it. */
    public record Shape(String path, String fill, String stroke, double strokeWidth, String tip) {}

    /** Words, of which the start, middle or end lies at a point. */
    public record Label(long x, long y, String text, String anchor) {}
}
