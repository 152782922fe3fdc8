<div>
	<?php
	if ($a) {
		?>
	<?php
	}
