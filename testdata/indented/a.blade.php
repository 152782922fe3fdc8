<main>
  <h1>{{ $title }}</h1>
  <p>Your lines</p>
  <hr>
  @include('cart.line', [
    'name' => $line->name,
    'price' => $line->price,
    'count' => $line->count,
  ])

  <ul>
    <li>First</li>
    <li>Second</li>
    <li>{!! $last !!}</li>
  </ul>
  @php
    $total = 0;
    $count = 0;
    $limit = 10;
  @endphp
</main>
