CREATE TRIGGER stamp AFTER INSERT ON sale
    BEGIN
      UPDATE sale SET done = 1;
    END;
