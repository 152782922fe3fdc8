<script>
  let first = 1;
  let second = 2;
  let third = 3;
</script>
<ul>
  <Header on:click={() => first > second} />
  <li>{third}</li>
  <Footer />
  <li>
    <Icon />
    <b>Total</b>
    <Price />
  </li>
</ul>
