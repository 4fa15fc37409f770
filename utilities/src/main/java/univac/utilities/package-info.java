/** The system's service programs. */
package univac.utilities;
