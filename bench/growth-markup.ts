// Markup of each filetype. What costs most is markup that is never closed, so every start of a sample is tried.
import { CONSTRUCTS } from "../src/formats/markdown/dialects";

const samples = (text: string): string[] => text.split(/\s*\n\s*| {2}/);

export const IN_ANY_TEXT = [
  ..."!\"#$%&'()*+,-./:;<=>?@[\\]^_`{|}~1aA \t日。「」“🎉\u0301",
  ...samples(
    `a. A  A.B.  e.g. (  . .  .) [1]  !? a  .<sup>1</sup>  a: b  a-  http://a.b/(c)  <<<<<<< a  =======  galley: off`,
  ),
];

export const MARKUP: Record<string, string[]> = {
  markdown: [
    ...CONSTRUCTS.map(({ example }) => example),
    ...samples(String.raw`[a](b "c")  [a][b]  [a]: <b>  ![a](b)  {"\"  [^a]:  ^[a]  <a b="c" />  </a>  <!-- a  <pre>  <div markdown  **a**  \(a
      {{< a >}}  {{< /a  {% a %}  - [ ] a  > - 1. a  :::{note}  ~~~a b=  --- -  ](a)  a|b  <A b={c}  %%a%%  import a`),
  ],
  mdx: samples(`<a b={c}>  <A>  </A>  {/* a  {"a"}  import {a}  export {`),
  org: samples(String.raw`[[a][b]]  [fn::a]  [cite:@a]  <2024-01-02  <<a>>  {{{a(  @@a:  src_a[b]{  *a*  =a=  \a{b}  \(a  \[a  $$a
    #+begin_src  #+begin_quote  #+begin:  :A:  * a :b:  - a ::  \begin{a}  <%%(  <http:  # a`),
  tex: samples(String.raw`\a[b]{c}  \verb|a|  \url{a}  \cite[a]{b}  \footnote{a}  \section[a]{b}  \begin{a}  \end{a}  \begin{verbatim}
    \begin{itemize}  \item[a]  \(a  \[a  $$a  \\[1]  \def\a{  \newcommand{  \iffalse  \lstinline[  <<a>>=  % a`),
  rst: samples(
    ".. a:: b  .. note::  .. [1] a  .. _a:  ..  :a: b  :a:`b`  ``a``  `a <b>`_  |a|  [1]_  *a*  a::  == ==  +--+  -a b  (1) a  \\a{  >>> a",
  ),
  typst: samples(
    '#a(b)[c]  #a[b]  #a.b  #let a  #if a {  #footnote[  $ a $  $a$  /* a  // a  ```a  <a>  @a[  *a*  _a_  / a: b  = a  - a  #"a',
  ),
  asciidoc:
    samples(`link:a[b]  image::a[b]  image:a  footnote:[a]  pass:[  <<a,b>>  [[a]]  (((a  {a}  +++a  +a+  $$a  *a*  a:: b  :a: b \\
    [a,b]  ----  ====  |===  ifdef::a[]  // a  . a  > a  -- a  == a  NOTE:`),
  html: samples(`<a b="c" />  <a ""  </a>  <!-- a  <![CDATA[  <?a  <script>  <a b={c}  &a;`),
};
