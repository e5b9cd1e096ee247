package io.windlass.workbook;

import java.io.IOException;

/** A workbook that cannot be used as it is. The message is the cause, as a sentence. */
public final class WorkbookException extends IOException {
    private static final long serialVersionUID = 1L;

    private final String remedy;

    WorkbookException(String cause, String remedy) {
        super(cause);
        this.remedy = remedy;
    }

    static WorkbookException damaged() {
        return new WorkbookException(
                "The workbook is damaged or cut short, or it was saved as Strict Open XML.",
                "Open it and save it again as an Excel Workbook (.xlsx), or as CSV.");
    }

    public String remedy() {
        return remedy;
    }
}
