/** A step, libraries and files in memory, on which other modules test their system programs. It is os3's test jar. */
package univac.os3.testing;
