// When a picture that is out of sight is wanted after all.

/** How near a lazy picture starts to load, as a share of the viewport or of a scrolling panel. */
const MARGIN = "100%";

/**
 * Resolves when an element comes near to being seen, when the page is to be printed, or when the
 * signal aborts.
 *
 * @param {Element} element
 * @param {AbortSignal} signal
 * @returns {Promise<void>}
 */
export function whenWanted(element, signal) {
  return new Promise((resolve) => {
    const observer = new IntersectionObserver(
      (entries) => entries.some((entry) => entry.isIntersecting) && finish(),
      { rootMargin: MARGIN, scrollMargin: MARGIN },
    );
    const finish = () => {
      observer.disconnect();
      removeEventListener("beforeprint", finish);
      resolve();
    };
    observer.observe(element);
    addEventListener("beforeprint", finish);
    signal.addEventListener("abort", finish);
  });
}

/** @param {Element} element */
export function isInViewport(element) {
  const { left, top, right, bottom } = element.getBoundingClientRect();
  return right > 0 && bottom > 0 && left < innerWidth && top < innerHeight;
}
