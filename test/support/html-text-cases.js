/**
 * `[html, expectedText]` cases that every HTML-to-text reader must pass. The text has its spaces
 * collapsed and trimmed. This file has no imports, so that browser tests can use it too.
 */
export const HTML_TEXT_CASES = [
  // Blocks separate words, even in minified HTML.
  ['<div>one</div><p>two<br>three</p>', 'one two three'],
  ['<ul><li>a<li>b</ul><table><tr><td>c<td>d</table>', 'a b c d'],
  ['<p>one<my-element>two</my-element>three</p>', 'one two three'],
  ['<p>\n  one\ttwo\n</p>', 'one two'],

  // Inline tags and comments do not.
  ['<p>un<b>believ</b>able H<sub>2</sub>O long<wbr>word</p>', 'unbelievable H2O longword'],
  ['<p><span>W</span>ord <a href="/a">link</a>s <kbd>K</kbd>ey</p>', 'Word links Key'],
  ['<P><BIG>O</BIG>ld <nobr>t</nobr>ags</P>', 'Old tags'],
  ['<p><math><mi>x</mi><mo>+</mo><mn>1</mn></math></p>', 'x+1'],
  ['<p>on<!-- <p>no</p> -->e</p>', 'one'],

  // Some elements hold no text of the page.
  ['<div><script>if (a<b) "<p>"</script><style>p{}</style>yes</div>', 'yes'],
  ['<div><template><p>no</p></template><noscript>no</noscript>yes</div>', 'yes'],
  ['<p><svg><title>icon</title></svg>yes</p>', 'yes'],
  ['<p><ruby>漢<rp>(</rp><rt>kan</rt><rp>)</rp></ruby>字</p>', '漢字'],

  // Entities are decoded once, and a sign that starts no tag is text.
  ['<p>&amp;lt; &lt;div&gt; It&rsquo;s &eacute; &#x41;</p>', '&lt; <div> It’s é A'],
  ['<p title="a > b">1 < 2 & AT&T</p>', '1 < 2 & AT&T'],
];
