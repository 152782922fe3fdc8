function Test-Shop {
    lint &&
        test
    $timer.Add_Tick({
            Update-Cart
        })
}
