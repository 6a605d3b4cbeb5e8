/** Integer arithmetic that Frond's decoder and encoder share. Internal: it may change freely. */
package dev.frond.fixed;
