{ lib, pkgs, ... }:
{
  services.shop = {
    enable = true;
    port = 8080;
    label = "shop ${lib.version} {";

    packages = [
      pkgs.curl
      pkgs.git
      pkgs.jq
    ];
  };
}
