/** What a result says, and its forms: page, PDF, workbook and CSV. It uses nothing else of Poyraz. */
@NullMarked
package dev.poyraz.report;

import org.jspecify.annotations.NullMarked;
