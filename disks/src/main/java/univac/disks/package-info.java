/**
 * Packs, reels and card decks as host files: their formats, their labels and their tables of contents. The bytes under
 * an image are in {@code univac.disks.store}.
 */
package univac.disks;
