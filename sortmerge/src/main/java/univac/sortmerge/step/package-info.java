/** What the sorts share as job steps: cards and their faults, blocked files, work files, restart and own code. */
package univac.sortmerge.step;
