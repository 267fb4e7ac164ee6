/** Who is calling: accounts, passwords, browser sessions, API tokens and protection against forged forms. */
@NullMarked
package dev.poyraz.account;

import org.jspecify.annotations.NullMarked;
