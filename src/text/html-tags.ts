const words = (list: string): Set<string> => new Set(list.split(/\s+/));

/** Elements of today's HTML that hold text and stand in text. */
export const phrasingTags: ReadonlySet<string> = words(
  "a abbr b bdi bdo br cite code data del dfn em i ins kbd mark q rp rt ruby s samp small span strong sub sup time u var wbr",
);

const others = words(
  `address area article aside audio base blockquote body button canvas caption col colgroup datalist dd details dialog div dl
  dt embed fieldset figcaption figure footer form h1 h2 h3 h4 h5 h6 head header hgroup hr html iframe img input label legend
  li link main map menu meta meter nav noscript object ol optgroup option output p picture pre progress script search section
  select slot source style summary table tbody td template textarea tfoot th thead title tr track ul video
  acronym applet basefont big blink center dir font frame frameset marquee nobr noframes param strike tt`,
);

/** Of any age. */
export function isHtmlTag(name: string): boolean {
  return phrasingTags.has(name) || others.has(name);
}
