CREATE TABLE item (
  id INT,
  name TEXT,
  price INT,
  tax INT
);
