/** A slide show for Linux framebuffers, SPI panels and e-paper. Start at {@code SlideShow}. */
package dev.frond.samples.pi;
