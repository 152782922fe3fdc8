CREATE TABLE item (
  id INT,
  name TEXT,
  price INT,
  tax INT
);

CREATE TRIGGER stamp AFTER INSERT ON item
BEGIN
  UPDATE item SET tax = 0;
  UPDATE cart SET seen = 1;
  DELETE FROM offer;
END;
