<template>
  <ul>
    <Header />
    <li>{{ name }}</li>
    <Footer />
  </ul>
</template>
<script>
export default {
  name: "cart",
  props: ["a"],
  inheritAttrs: false,
};
</script>
