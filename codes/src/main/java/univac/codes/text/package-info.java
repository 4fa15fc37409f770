/** Chores on text that several modules share: the rules of quotes and parentheses on cards, plurals, and a shell's words. */
@API(status = API.Status.INTERNAL)
package univac.codes.text;

import org.apiguardian.api.API;
