/** The system's service programs by their EXEC names. Each family of them has a package below this. */
package univac.utilities;
