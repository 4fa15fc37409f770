/** Reels and packs as the image command sees them. Their files are read and written through data management. */
package univac.console.image;
