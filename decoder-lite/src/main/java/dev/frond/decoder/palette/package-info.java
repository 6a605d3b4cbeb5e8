/** Shows decoded rows on a panel of few colours, such as colour e-paper. */
package dev.frond.decoder.palette;
