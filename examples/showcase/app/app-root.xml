<Frame defaultPage="home/home-page" />
