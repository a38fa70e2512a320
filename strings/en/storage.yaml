issues:
  save_failed:
    title: "Home Assistant cannot save the files of {name}"
    description: |-
      A file in the .storage folder could not be written. The likeliest cause is a full disk: free some space under Settings > System > Storage.

      Home Assistant keeps trying. Until it succeeds, you can end battery commands but not start new ones. If it restarts before then, check afterwards that the optimizer and your charging plans are as you want them.

      This message goes away when the files have been saved.
  file_newer:
    title: "A file of {name} is from a newer release"
    description: |-
      A newer release of Modbus Inverter wrote `{file}` in the .storage folder. This release leaves it as it is, resumes nothing from it, and does not save what belongs in it.

      Install the newer release again, or restore a backup from before the update.

      If the file's name ends in “journal”, battery commands are refused, and an earlier one may still be running. Check the battery's power, and the charging times in the inverter's own app.
  file_unreadable:
    title: "A file of {name} cannot be read"
    description: |-
      Home Assistant cannot open `{file}` in the .storage folder. It leaves the file as it is, and does not save what belongs in it.

      Check the disk and the file's permissions, then reload the inverter's entry.

      If the file's name ends in “journal”, battery commands are refused, and an earlier one may still be running. Check the battery's power, and the charging times in the inverter's own app.
exceptions:
  journal_protected:
    message: The battery command was not sent, because the file that records how to undo it is from a newer release or cannot be read. See Settings > System > Repairs.
