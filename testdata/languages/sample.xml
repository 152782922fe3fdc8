<r>
  <a b="c
   d">
    <pre>
  kept {
</pre>
  </a>
</r>
