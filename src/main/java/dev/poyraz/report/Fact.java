package dev.poyraz.report;

/** A labelled line of text, such as an input or an assumption. */
public record Fact(String label, String text) {}
