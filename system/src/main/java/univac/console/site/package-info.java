/** An installation on the host: its configuration, and the images of its packs and reels. */
package univac.console.site;
