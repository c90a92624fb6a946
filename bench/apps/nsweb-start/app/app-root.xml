<Frame defaultPage="list-page" />
