/**
 * The Java API: opens a machine, runs decks on it, and gives the results as values. Start at {@link
 * univac.system.Machine}.
 */
package univac.system;
