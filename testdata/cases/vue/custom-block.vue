<template>
  <p>Shop</p>
</template>

<route>
{
  "meta": {
    "layout": "shop"
  }
}
</route>
