<template>
  <ul>
    <Header />
    <li>{{ name }}</li>
    <Footer />
    <li>
      <Icon />
      <b>Total</b>
      <Price />
    </li>
  </ul>
</template>
<script>
export default {
  name: "cart",
  props: ["a"],
  inheritAttrs: false,
};
</script>
