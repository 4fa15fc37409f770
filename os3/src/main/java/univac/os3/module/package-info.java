/** Object modules and load modules, and the form in which libraries store them. */
package univac.os3.module;
