package dev.poyraz.report;

/**
 * What names a report in a downloaded file.
 *
 * @param origin when and by which version of the program it was computed
 */
public record Cover(String title, String project, String origin) {}
